#!/bin/sh
# Adds the bundle that holds this script to the current user's desktop menu.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
menu=${XDG_DATA_HOME:-$HOME/.local/share}/applications
mkdir -p "$menu"
{
    grep -v -e '^Exec=' -e '^Icon=' "$here/biphasic.desktop"
    printf 'Exec="%s/biphasic" %%f\nIcon=%s/biphasic.png\n' "$here" "$here"
} >"$menu/biphasic.desktop"
echo "Added $menu/biphasic.desktop"
