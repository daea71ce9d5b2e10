import 'dart:async';
import 'dart:math' as math show max;

/// What a [Kettle] is doing.
sealed class Phase {
  const Phase();
}

final class Idle extends Phase {}

final class Heating extends Phase {
  const Heating(this.degrees);
  final double degrees;
}

mixin Logging {
  void log(String message) => print('[$runtimeType] $message');
}

class Kettle with Logging {
  Kettle({required this.litres, this.watts = 2_200});

  static const capacity = 4.186e3; // Joules for a litre and a degree.
  final double litres;
  final int watts;
  late final List<Phase> _history = [];

  (int, int) get timeToBoil {
    final seconds = (litres * capacity * 80) ~/ watts;
    return (seconds ~/ 60, seconds % 60);
  }

  Stream<Phase> boil() async* {
    for (var degrees = 20.0; degrees < 100; degrees += 0.5) {
      await Future<void>.delayed(const Duration(milliseconds: 10));
      yield Heating(math.max(degrees, 0));
    }
    yield Idle();
  }

  String describe(Phase phase) => switch (phase) {
        Idle() => 'idle',
        Heating(:final degrees) when degrees > 90 => "nearly there\n",
        Heating(:final degrees) => '${degrees.toStringAsFixed(1)} \u00b0C',
      };

  @override
  String toString() => '''Kettle of $litres l, ${_history.length} phases''';
}
