// A worker, as internal/worker describes them, for a lexer in C.

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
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

    size_t *lengths = calloc(size / 2 + 1, sizeof *lengths), texts = 0;
    if (!lengths) fail("calloc");
    for (size_t at = 0; at < size; at += lengths[texts++] + 2) lengths[texts] = strlen((char *)text + at);

    while (getchar() == '\n') {
        int64_t before = cpu_nanoseconds();
        size_t count = 0;
        for (size_t i = 0, at = 0; i < texts; at += lengths[i++] + 2) count += lex(text + at, lengths[i], tokens + count);
        int64_t spent = cpu_nanoseconds() - before;

        uint32_t checksum = 0;
        for (size_t i = 0; i < count; i++) checksum = (checksum * 31 + tokens[i].start) * 31 + tokens[i].end;
        printf("%zu %" PRIu32 " %" PRId64 "\n", count, checksum, spent);
        fflush(stdout);
    }
    return 0;
}
