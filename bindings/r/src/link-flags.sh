#!/bin/sh
# Prints the flags that drop the unused parts of the Rust archive and hide the rest.
case "$(uname -s)" in
    Linux) echo "-ldl -Wl,--gc-sections -Wl,--exclude-libs,ALL" ;;
    Darwin) echo "-Wl,-dead_strip" ;;
esac
