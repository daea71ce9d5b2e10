#!/usr/bin/env zsh
# Sorts the darkroom's scans by year.
emulate -L zsh
setopt extended_glob
autoload -Uz colors

typeset -A counts
local -a scans=( ~/scans/**/(#i)*.tif(#qN.om) )
integer total=$#scans

for scan year in ${(s:,:)"$(<index.csv)"}; do
  (( counts[$year]++ ))
  [[ $scan == (#b)(<1900-2099>)-* ]] && print -r -- "${scan:t:r}: $match[1]"
done

for name (${(ok)counts}) print -P "%B${(r:12:)name}%b ${counts[$name]:-none}"

case ${${1:l}#--} in
  (list|ls) print -l $scans[1,3] ;|
  dry(|-run)) repeat 2 print 'nothing moved' ;;
  *) diff =(ls old) <(ls new) &| ;;
esac

() {
  { (( $+commands[exiftool] )) && exiftool $@ } always { unset counts }
} $scans

cat <<END >! summary.txt
$total scans, the last on ${(%):-%D}
END
