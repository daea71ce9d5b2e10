#!/usr/bin/env bash
# Copies folders to a dated archive, and drops the oldest ones.
set -euo pipefail

readonly KEEP=${KEEP:-7}
declare -a folders=("$HOME/notes" /etc/*.d)

usage() {
  cat <<-TEXT >&2
	usage: ${0##*/} [-v] TARGET
	Keeps the last $KEEP archives.
	TEXT
  exit 2
}

while getopts ':vh' option; do
  case $option in
    v) verbose=1 ;;
    h | \?) usage ;;
  esac
done
shift $((OPTIND - 1))
[[ $# -eq 1 && $1 =~ ^/[[:alnum:]/_-]+$ ]] || usage

archive="$1/$(date +%F).tar.gz"
for folder in "${folders[@]}"; do
  if [ -d "$folder" ]; then
    printf '%s\0' "$folder"
  elif ((${verbose:-0} > 0)); then
    echo $'skipped\t'"$folder" >&2 # not a folder
  fi
done | tar --create --gzip --null --files-from=- --file "$archive"

mapfile -t old < <(find "$1" -name '*.tar.gz' | sort -r | tail -n "+$((KEEP + 1))")
rm -f -- "${old[@]}"
