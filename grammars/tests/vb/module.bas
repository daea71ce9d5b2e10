Attribute VB_Name = "Ledger"
' goes on _
and "on
^^^^^^^ comment
Print #1, total$
          ^^^^^^ variable
