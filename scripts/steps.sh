# shellcheck shell=bash
# For scripts that run many checks: a failure does not hide the rest, and each is timed.

summary=$(mktemp)
trap 'rm -f "$summary"' EXIT
failed=0
lanes=()

# step NAME COMMAND...
step() {
    local name=$1 start=$SECONDS result=ok
    shift
    echo "== $name"
    "$@" || { result=FAILED && failed=1; }
    printf '%-6s %5d %7d  %s\n' "$result" "$start" $((SECONDS - start)) "$name" >>"$summary"
}

# lane NAME FUNCTION: runs the function's steps beside what follows, and marks their output.
lane() {
    (
        # Bash would otherwise shield the background from Ctrl-C.
        trap - INT
        { "$2" && ((failed == 0)); } 2>&1 | while IFS= read -r line || [[ $line ]]; do
            echo "$1| $line"
        done
    ) &
    lanes+=("$! $1")
}

# Waits for every lane, and ends the script.
finish() {
    local each
    for each in "${lanes[@]}"; do
        step "waiting for ${each#* }" wait "${each%% *}"
    done
    printf '\n%-6s %5s %7s\n' "" start seconds
    sort -s -k2,2n "$summary"
    printf '%-6s %5s %7d  in all\n' "" "" "$SECONDS"
    exit "$failed"
}
