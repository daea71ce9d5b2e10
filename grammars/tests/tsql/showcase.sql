-- The observatory's bookings.
:setvar Site "North Ridge"
SET NOCOUNT ON;
GO

CREATE TABLE [dbo].[Night Slots] (
    [Id]       int IDENTITY(1, 1) PRIMARY KEY CLUSTERED,
    [Observer] nvarchar(80) NOT NULL DEFAULT N'The keeper''s guest',
    [Fee]      money DEFAULT $12.50,
    [Folder]   varchar(260) DEFAULT 'D:\plates\'
);
GO

/* Books a slot, /* clouds permitting, */ and reports it. */
CREATE PROCEDURE dbo.Book @Observer nvarchar(80), @Taken int OUTPUT
AS
BEGIN TRY
    SELECT TOP (1) s.Id INTO #free FROM [dbo].[Night Slots] AS s WITH (NOLOCK);
    SET @Taken += @@ROWCOUNT;
    IF ISNULL(@Taken, 0) = 0 GOTO Clouded;
    PRINT 'Booked at $(Site)';
Clouded:
    RETURN 0x0;
END TRY
BEGIN CATCH
    THROW;
END CATCH
GO 2
