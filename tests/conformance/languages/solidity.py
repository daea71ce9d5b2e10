"""Solidity, against the parser that its formatters and linters use."""

from conformance.language import Language
from conformance.languages.ecmascript import node_oracle
from conformance.packages import Npm, Project

LANGUAGES = [Language(
    "solidity",
    oracle=node_oracle("@solidity-parser/parser 0.20", "solidity.cjs", Npm("@solidity-parser/parser@0.20.2")),
    projects=[
        Project(Npm("@uniswap/v3-core@1.0.1"), "*.sol"),
        Project(Npm("solmate@6.8.0"), "*.sol"),
        Project(Npm("@openzeppelin/contracts@5.7.0"), "*.sol"),
    ])]
