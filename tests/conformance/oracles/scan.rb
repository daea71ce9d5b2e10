# Ripper's view of each file named on standard input, in the form that language.py describes.
require "json"
require "ripper"

# Ripper reports tokens as its parser asks for them, so it knows which names are local variables.
class Scan < Ripper
  KINDS = {
    comment: "comment", embdoc_beg: "comment", embdoc: "comment", embdoc_end: "comment",
    int: "number", float: "number", rational: "number", imaginary: "number", CHAR: "string"
  }.freeze
  OPENERS = %i[tstring_beg qwords_beg words_beg qsymbols_beg symbols_beg heredoc_beg].freeze
  CLOSERS = %i[tstring_end regexp_end heredoc_end label_end].freeze
  BLANKS = %i[sp nl ignored_nl ignored_sp words_sep].freeze

  def initialize(source)
    super
    @source = source.b
    @lines = @source.each_line.with_object([0]) { |line, starts| starts << starts.last + line.bytesize }
    @literals = []
    @spans = []
    @tokens = 0
  end

  def reading
    parse
    { tokens: @tokens, spans: @spans } unless error?
  end

  private

  SCANNER_EVENTS.each do |event|
    define_method(:"on_#{event}") do |text|
      @tokens += 1 unless BLANKS.include?(event)
      kind = kind_of_token(event, text)
      start = @lines[lineno - 1] + column
      @spans << [start, start + length(event, text, start), kind] if kind
      text
    end
  end

  def kind_of_token(event, text)
    case event
    when *OPENERS then @literals.push("string").last
    when :regexp_beg then @literals.push("regexp").last
    when :symbeg then @literals.push("string").last unless text == ":"
    when :backtick then @literals.push("string").last unless names_method?
    when *CLOSERS then @literals.pop
    when :tstring_content, :words_sep then @literals.last
    when :__end__ then "unknown"
    else KINDS[event]
    end
  end

  def names_method?
    state.anybits?(EXPR_ENDFN | EXPR_ARG)
  end

  # Ripper counts the line end after a comment or a heredoc as part of it, and the colon after a key.
  def length(event, text, start)
    case event
    when :comment, :embdoc_end, :heredoc_end then text.b.chomp.size
    when :label_end then 1
    when :__end__ then @source.size - start
    else text.bytesize
    end
  end
end

$stdin.each_line(chomp: true) do |path|
  reading = begin
    Scan.new(File.read(path, mode: "rb:utf-8")).reading
  rescue ArgumentError # Its first lines name an unknown encoding.
    nil
  end
  puts JSON.generate(reading)
end
