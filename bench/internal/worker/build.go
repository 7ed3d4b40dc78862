package worker

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
)

// Run runs a tool to its end.
func Run(tool string, args ...string) error {
	if output, err := exec.Command(tool, args...).CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", tool, err, output)
	}
	return nil
}

// Build compiles a Go package, with other files standing in for some paths. That
// leaves the checkout untouched.
func Build(program, pkg string, standIns map[string]string, flags ...string) error {
	overlay, err := json.Marshal(map[string]any{"Replace": standIns})
	if err != nil {
		return err
	}
	if err := os.WriteFile(program+".json", overlay, 0o600); err != nil {
		return err
	}
	args := append([]string{"build", "-buildvcs=false", "-overlay", program + ".json", "-o", program}, flags...)
	return Run("go", append(args, pkg)...)
}
