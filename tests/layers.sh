#!/bin/sh
# Holds the folders of src/ to one-way includes, and POSIX to one file.
set -eu

failed=
allow() {
    folder=$1
    pattern=$(echo "$*" | tr ' ' '|')
    if grep -n '#include "' "src/$folder"/*.[ch] | grep -Ev "\"(($pattern)/.*|lsys.h)\""; then
        echo "src/$folder may include only: $*"
        failed=yes
    fi
}

allow base
allow grammar base
allow rewrite base grammar
allow geometry base
allow turtle base grammar rewrite geometry
allow fractal base grammar geometry
allow plot base geometry
allow output base geometry
allow picture base grammar rewrite geometry turtle fractal plot output
allow cli

iso='errno|inttypes|math|stdarg|stdbool|stddef|stdint|stdio|stdlib|string|time'
if grep -rn '#include <' src include | grep -v '^src/cli/system.c' | grep -Ev "<($iso).h>"; then
    echo "only src/cli/system.c may go beyond ISO C"
    failed=yes
fi
[ -z "$failed" ]
