package tides.report

import groovy.transform.Canonical
import static java.lang.Math.abs

/**
 * One reading of a gauge.
 * @param station where it stands
 */
@Canonical
class Reading implements Comparable<Reading> {
    static final BigDecimal FLOOD = 5.5G
    String station
    BigDecimal height

    int compareTo(Reading other) { height <=> other.height }

    boolean isFlood() { height >= FLOOD }
}

def parse(String line) {
    def found = line =~ /^(\w+)\s+(-?\d+\.\d+)$/
    if (!found) {
        throw new IllegalArgumentException("can't read '${line.trim()}'")
    }
    return new Reading(station: found[0][1], height: found[0][2] as BigDecimal)
}

def readings = '''\
    Dover 6.1
    Dover 0.9
    Calais 4.4'''.stripIndent().readLines().collect { parse(it) }

// The range is what matters to a skipper.
readings.groupBy { it.station }.each { name, all ->
    def range = abs(all.max().height - all.min().height)
    def mean = all*.height.sum() / all.size()
    println """$name
      range: ${range} m, mean: ${mean}
      ${all.any { it.flood } ? 'floods' : 'stays dry'}"""
}

for (index in 0..<readings.size()) {
    assert readings[index]?.station ?: 'unknown'
}
