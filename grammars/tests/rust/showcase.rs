use std::collections::HashMap;
use std::fmt;

const MAX_KEY: usize = 0x100;
const SAMPLE: &str = r#"name = "ropes""#;

/// A fault in a settings file, with the line that holds it.
#[derive(Debug, PartialEq)]
pub enum Fault<'text> {
    NoEquals(&'text str),
    LongKey { line: usize },
}

impl fmt::Display for Fault<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoEquals(text) => write!(out, "no '=' in {text:?}\n"),
            Self::LongKey { line } => write!(out, "line {}: the key is too long", line + 1),
        }
    }
}

/* Keys and values borrow from the text. /* Nothing is copied. */ */
pub fn parse<'a>(text: &'a str) -> Result<HashMap<&'a str, &'a str>, Fault<'a>> {
    let mut settings = HashMap::with_capacity(16usize);
    'lines: for (line, entry) in text.lines().map(str::trim).enumerate() {
        if entry.is_empty() || entry.starts_with(['#', '\'']) {
            continue 'lines; // A comment.
        }
        let (key, value) = entry.split_once('=').ok_or(Fault::NoEquals(entry))?;
        if !(1..=MAX_KEY).contains(&key.len()) {
            return Err(Fault::LongKey { line });
        }
        settings.insert(key.trim(), value.trim());
    }
    Ok(settings)
}
