import Foundation

/// A tide gauge, and the readings that it has sent.
public struct Gauge: Codable, Hashable {
    let name: String
    private(set) var levels: [Double] = []

    /* Heights are in metres /* above chart datum */ everywhere. */
    var range: Double {
        guard let low = levels.min(), let high = levels.max() else { return 0 }
        return high - low
    }

    mutating func record(_ level: Double, offset: Double = 0.0) {
        levels.append(level + offset)
    }
}

enum FeedError: Error {
    case malformed(line: Int)
    case empty
}

actor Harbour {
    private var gauges: [String: Gauge] = [:]
    static let limit = 10_000

    @discardableResult
    func load(from url: URL) async throws -> Int {
        var count = 0
        for try await line in url.lines where !line.hasPrefix("#") {
            guard let match = line.wholeMatch(of: /(\w+),(-?\d+\.\d*)/) else {
                throw FeedError.malformed(line: count + 1)
            }
            let name = String(match.1)
            gauges[name, default: Gauge(name: name)].record(Double(match.2) ?? 0)
            count += 1
        }
        return count
    }

    func report() -> String {
        let rows = gauges.values.sorted { $0.range > $1.range }
        return """
            \(rows.count) gauges\tin all
            widest: \(rows.first?.name ?? "none")
            """
    }
}

#if DEBUG
let sample = #"C:\tides\dover.csv"#
#endif
