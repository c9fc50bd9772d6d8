# shellcheck shell=bash
# For scripts that run many checks: a failure does not hide the rest, and each is timed.

summary=()
failed=0

# step NAME COMMAND...
step() {
    local name=$1 start=$SECONDS result=ok
    shift
    echo "== $name"
    "$@" || { result=FAILED && failed=1; }
    summary+=("$(printf '%-6s %4d s  %s' "$result" $((SECONDS - start)) "$name")")
}

finish() {
    printf '%s\n' "" "${summary[@]}"
    exit "$failed"
}
