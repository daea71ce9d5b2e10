#!/usr/bin/env tclsh
# Prints the highest water at each station.
package require Tcl 8.6

namespace eval ::tides {
    variable floodLevel 5.5
    variable highest [dict create]
}

proc ::tides::record {station height} {
    variable highest
    if {![dict exists $highest $station] || $height > [dict get $highest $station]} {
        dict set highest $station $height
    }
}

proc ::tides::load {path} {
    set channel [open $path r]
    try {
        while {[gets $channel line] >= 0} {
            incr number
            if {[regexp {^"?(\w+)"?\s+(-?\d+\.\d+)$} $line -> station height]} {
                record $station $height
            } elseif {[string trim $line] ne ""} {
                puts stderr "$path:$number: can't read \"[string range $line 0 20]\""
            }
        }
    } finally {
        close $channel ;# also after an error
    }
}

foreach path $argv {
    ::tides::load $path
}

dict for {station height} $::tides::highest {
    set note [expr {$height >= $::tides::floodLevel ? "floods" : "dry"}]
    puts [format "%-12s %5.2f %s" \
        $station $height $note]
}
exit 0
