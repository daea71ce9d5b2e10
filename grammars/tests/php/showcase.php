<?php
declare(strict_types=1);

namespace Library\Loans;

use DateTimeImmutable;

enum Status: string
{
    case Open = 'open';
    case Overdue = 'overdue';
}

/**
 * A book that is out of the building.
 * @see Status
 */
#[Entity(table: 'loans')]
final class Loan
{
    private const FINE_PER_DAY = 0.25;

    public function __construct(
        public readonly string $title,
        private DateTimeImmutable $due,
        private ?Member $member = null,
    ) {}

    public function fine(DateTimeImmutable $today): float
    {
        // The first day is free.
        $days = max(0, (int) $this->due->diff($today)->format('%r%a') - 1);
        return min($days * self::FINE_PER_DAY, 1_000);
    }

    public function reminder(Status $status): string
    {
        $name = $this->member?->name ?? 'reader';
        $verb = match ($status) {
            Status::Open => "is due on {$this->due->format('j F')}",
            Status::Overdue => "is late\u{2026}",
        };
        return <<<TEXT
            Dear $name,
            "$this->title" $verb.
            TEXT;
    }
}
?>
<ul class="loans">
<?php foreach ($loans as $index => $loan): ?>
  <li id="loan-<?= $index + 1 ?>"><?= htmlspecialchars($loan->title) ?></li>
<?php endforeach; /* Nothing is shown for an empty list. */ ?>
</ul>
