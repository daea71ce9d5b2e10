Option Strict On
Imports System.Collections.Generic

Namespace Parking
    ''' <summary>Counts the cars in a car park, and what they owe.</summary>
    Public Class CarPark
        Implements IDisposable

        Private Const HourlyRate As Decimal = 2.5D
        Private ReadOnly arrivals As New Dictionary(Of String, Date)
        Public Event Full(spaces As Integer)

        Public Property Spaces As Integer = &H40

        Public Sub Arrive(plate As String, Optional at As Date = #1/1/2025#)
            If arrivals.Count >= Spaces OrElse plate Is Nothing Then
                RaiseEvent Full(Spaces)
                Exit Sub
            End If
            arrivals(plate.Trim(" "c)) = at
        End Sub

        Public Function Leave(plate As String) As String
            ' A started hour is paid in full.
            Dim hours = CInt(Math.Ceiling((Now - arrivals(plate)).TotalHours))
            Select Case hours
                Case Is <= 1
                    Return "The first hour is ""free""."
                Case Else
                    Return $"{plate} owes {hours * HourlyRate:C}"
            End Select
        End Function

        Public Function Summary() As XElement
            Return <park spaces=<%= Spaces %>>
                       <taken><%= arrivals.Count %></taken>
                   </park>
        End Function

#Region "Clean-up"
        Public Sub Dispose() Implements IDisposable.Dispose
            arrivals.Clear()
        End Sub
#End Region
    End Class
End Namespace
