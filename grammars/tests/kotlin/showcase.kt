package org.example.weather

import kotlin.math.roundToInt

private const val FREEZING = 273.15

/**
 * One station's reading.
 * @property kelvin the temperature
 */
data class Reading(val station: String, val kelvin: Double, val note: String? = null) {
    val celsius: Int
        get() = (kelvin - FREEZING).roundToInt()
}

sealed interface Trend {
    data object Steady : Trend
    data class Changing(val degrees: Int) : Trend
}

/* Readings come oldest first. /* The feed sorts them. */ */
fun List<Reading>.trend(): Trend = when (val change = last().celsius - first().celsius) {
    in -1..1 -> Trend.Steady
    else -> Trend.Changing(change)
}

@Throws(IllegalArgumentException::class)
suspend fun report(readings: List<Reading>, limit: Long = 1_000L): String {
    require(readings.size <= limit) { "more than $limit readings\n" }
    val lines = readings.mapNotNull { reading ->
        if (reading.station.startsWith('_')) return@mapNotNull null // A test rig.
        "${reading.station}: ${reading.celsius} ${reading.note?.let { "($it)" } ?: ""}"
    }
    return """
        |"Today": ${readings.trend()}
        |${lines.joinToString("; ")}
    """.trimMargin()
}
