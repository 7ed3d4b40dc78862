// Lexes the file named by its argument once for each line of its input, and
// answers as worker.go expects.

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>

#include "lexer.h"

static int64_t cpu_nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

static void fail(const char *what) {
    perror(what);
    exit(2);
}

int main(int argc, char **argv) {
    if (argc != 2) {
        fprintf(stderr, "usage: %s FILE\n", argv[0]);
        return 2;
    }
    struct stat info;
    FILE *file = fopen(argv[1], "rb");
    if (!file || stat(argv[1], &info) != 0) fail(argv[1]);
    size_t size = info.st_size;
    unsigned char *text = calloc(size + 2, 1);
    struct token *tokens = calloc(size + 1, sizeof *tokens);
    if (!text || !tokens) fail("calloc");
    if (fread(text, 1, size, file) != size) fail(argv[1]);

    while (getchar() == '\n') {
        int64_t before = cpu_nanoseconds();
        size_t count = lex(text, size, tokens);
        int64_t spent = cpu_nanoseconds() - before;

        uint32_t checksum = 0;
        for (size_t i = 0; i < count; i++) checksum = (checksum * 31 + tokens[i].start) * 31 + tokens[i].end;
        printf("%zu %" PRIu32 " %" PRId64 "\n", count, checksum, spent);
        fflush(stdout);
    }
    return 0;
}
