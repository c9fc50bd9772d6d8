#!/bin/sh
# two_ranks.sh MPIEXEC MPI_ENSEMBLE ONE_PROCESS
set -eu
directory=$(mktemp -d)
trap 'rm -rf "$directory"' EXIT
cd "$directory"

"$3" > expected
test -s expected
"$1" -n 2 "$2" degrees.txt 42 7 sample- > summary
grep -x '7 samples on 2 ranks, at most 4 each' summary
cat sample-* | cmp - expected

# Impossible degrees end both ranks, with the reason and without a sample.
echo 3 1 1 > odd.txt
if "$1" -n 2 "$2" odd.txt 42 7 refused- 2> errors; then exit 1; fi
grep 'not graphical' errors
test ! -e refused-0.txt
