package library.loans

import java.time.LocalDate
import scala.collection.mutable

/** A book that is out on loan.
  *
  * @param due the last day without a fine
  */
final case class Loan(title: String, reader: String, due: LocalDate)

enum Notice:
  case Reminder(days: Int)
  case Fine(pence: Long)

trait Tariff[A]:
  def charge(item: A, days: Int): Long

object Desk:
  private val Ceiling = 1_500L
  private val loans = mutable.Map.empty[String, Loan]

  given Tariff[Loan] with
    def charge(item: Loan, days: Int): Long = (days * 25L) min Ceiling

  extension (loan: Loan)
    def lateBy(today: LocalDate): Int = (today.toEpochDay - loan.due.toEpochDay).toInt

  /* Nothing is sent /* not even a reminder */ before the last three days. */
  def notice(loan: Loan, today: LocalDate)(using tariff: Tariff[Loan]): Option[Notice] =
    loan.lateBy(today) match
      case days if days > 0  => Some(Notice.Fine(tariff.charge(loan, days)))
      case days if days > -3 => Some(Notice.Reminder(-days))
      case _                 => None

  def letters(today: LocalDate): List[String] =
    for
      loan <- loans.values.toList
      sent <- notice(loan, today)
    yield s"Dear ${loan.reader.capitalize},\n$sent" + '.'

  val footer: String =
    """Open "most" days,
      |from 9 to 5.""".stripMargin
end Desk
