#nullable enable
namespace Library.Loans
{
    using System;
    using System.Linq;

    /// <summary>A book that is out until <paramref name="Due"/>.</summary>
    public sealed record Loan(string Title, DateTime Due);

    public class Desk(IEnumerable<Loan> loans)
    {
        private const decimal DailyFee = 0.25m;
        private const string Folder = @"C:\Library\Letters";

        public int Grace { get; init; } = 0x3;

        #region Reminders
        public async Task<int> RemindAsync(TextWriter output, DateTime today)
        {
            var late = from loan in loans
                       where (today - loan.Due).Days > Grace
                       orderby loan.Due descending
                       select loan;
            foreach (Loan loan in late)
            {
                decimal fee = (today - loan.Due).Days * DailyFee; // No cap.
                await output.WriteAsync($"{loan.Title,-30}\t{fee:F2} {(fee > 5 ? "!" : "")}" + '\n');
            }
            return late?.Count() ?? 0;
        }
        #endregion

        /* The braces of JSON need no escapes here. */
        public override string ToString() => $$"""
            { "loans": {{loans.Count()}}, "folder": "{{Folder}}" }
            """;
    }
}
