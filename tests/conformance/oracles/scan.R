# The parser's view of each file named on standard input, in the form that language.py describes.
kinds <- c(COMMENT = "comment", LINE_DIRECTIVE = "comment", STR_CONST = "string", NUM_CONST = "number")

# The parser counts a tab as reaching the next multiple of 8, so it is given spaces for them.
reading <- function(path) {
  text <- readChar(path, file.size(path), useBytes = TRUE)
  Encoding(text) <- "UTF-8"
  lines <- strsplit(chartr("\t", " ", text), "\n", fixed = TRUE)[[1]]
  parsed <- parse(text = sub("\r$", "", lines), keep.source = TRUE, encoding = "UTF-8")
  data <- getParseData(parsed)
  data <- data[data$terminal, ]
  # TRUE, NA and their kin are numeric constants too.
  found <- data[data$token %in% names(kinds) & !(data$token == "NUM_CONST" & grepl("^[A-Z]", data$text)), ]
  starts <- cumsum(c(0L, nchar(lines) + 1L))
  spans <- sprintf('[%d,%d,"%s"]', starts[found$line1] + found$col1 - 1L, starts[found$line2] + found$col2,
                   kinds[found$token])
  sprintf('{"tokens":%d,"spans":[%s]}', NROW(data), paste(spans, collapse = ","))
}

invisible(Sys.setlocale("LC_CTYPE", "C.UTF-8"))
for (path in readLines("stdin")) {
  writeLines(tryCatch(reading(path), error = function(e) "null"))
}
