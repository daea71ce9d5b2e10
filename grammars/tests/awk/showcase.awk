#!/usr/bin/awk -f
# Sums up a web server's log by page.

function human(bytes,    units, step) {
    split("B KB MB GB", units, " ")
    for (step = 1; bytes >= 1024 && step < 4; step++)
        bytes /= 1024
    return sprintf("%.1f %s", bytes, units[step])
}

BEGIN {
    OFS = "\t"
    if (limit == "") limit = 10
}

/^#/ || NF < 10 { next }

$9 ~ /^[45][0-9]{2}$/ {
    failures[$9]++
    next
}

{
    page = $7
    sub(/\?.*$/, "", page)    # The query is no part of the page.
    gsub(/\/+/, "/", page)
    hits[page]++
    sent[page] += $10
    total += $10
}

END {
    if (NR == 0) {
        print "no requests" > "/dev/stderr"
        exit 1
    }
    sorter = "sort -rn | head -n " limit
    for (page in hits)
        printf "%6d %5.1f%% %10s %s\n", hits[page], 100 * sent[page] / total, \
            human(sent[page]), page | sorter
    close(sorter)
    for (code in failures) print code, failures[code]
}
