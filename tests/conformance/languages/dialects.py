"""The dialects of SQL, zsh and Objective-C. Most share a file name with another language."""

from conformance.language import Language
from conformance.packages import Debian, Npm, Project

FREERADIUS = Debian("freeradius-config")
ROUNDCUBE = Debian("roundcube-core")

LANGUAGES = [
    Language("mysql", by_content=True, projects=[
        Project(FREERADIUS, "*/mysql/*.sql"),
        Project(ROUNDCUBE, "*/mysql*.sql"),
        Project(Debian("icinga2-ido-mysql"), "*.sql"),
    ]),
    Language("postgresql", by_content=True, projects=[
        Project(FREERADIUS, "*/postgresql/*.sql"),
        Project(ROUNDCUBE, "*/postgres*.sql"),
        Project(Debian("postgresql-15-pgtap"), "*.sql"),
        Project(Debian("postgresql-15-partman"), "*.sql"),
    ]),
    Language("tsql", by_content=True, projects=[
        Project(FREERADIUS, "*/mssql/*.sql"),
        Project(ROUNDCUBE, "*/mssql*.sql"),
        Project(Debian("pdns-backend-odbc"), "*.mssql.sql"),
    ]),
    Language("plsql", by_content=True, projects=[
        Project(FREERADIUS, "*/oracle/*.sql"),
        Project(ROUNDCUBE, "*/oracle*.sql"),
        Project(Debian("request-tracker5"), "*/schema.Oracle"),
    ]),
    Language("zsh", by_content=True, projects=[
        Project(Debian("zsh-syntax-highlighting"), "*.zsh"),
        Project(Debian("zsh-theme-powerlevel9k"), "*.zsh", "*.zsh-theme"),
        # Compiled functions lie beside their source.
        Project(Debian("zsh-common"), "*/functions/*", exclude=["*.zwc"]),
    ]),
    Language("objc", by_content=True, projects=[
        Project(Npm("react-native-fs@2.20.0"), "*.m", "*.h", exclude=["windows/*"]),
        Project(Npm("expo-modules-core@2.4.0"), "ios/*.m"),
        Project(Debian("libgnustep-base-dev"), "*/Foundation/*.h"),
    ]),
]
