# frozen_string_literal: true

require "set"

module Library
  # Lends books, and writes to those who keep them too long.
  class Desk < Counter
    LOAN_DAYS = 21
    ISBN = /\A(?:97[89]-)?\d{1,5}-[\d-]+X?\z/i

    attr_reader :loans

    def initialize(name, fine: 0.25r)
      @name = name
      @fine = fine
      @loans = Hash.new { |hash, key| hash[key] = Set.new }
    end

    # @param isbn [String] the book's number
    def lend(isbn, to:)
      raise ArgumentError, "not an ISBN: #{isbn.inspect}\n" unless isbn =~ ISBN

      loans[to] << { isbn: isbn, due: Date.today + LOAN_DAYS }
      self
    end

    def reminder(reader)
      late = loans[reader].select { _1[:due] < Date.today }
      return nil if late.empty?

      <<~LETTER.strip
        Dear #{reader&.name || 'reader'},
        You owe #{format('%.2f', late.size * @fine / 1)} to #@name.
      LETTER
    end

    private

    def shelf_for(book)
      case book
      in { genre: :poetry | :drama } then %w[upper east].join(?-)
      in { pages: 1_000.. } then :cellar
      else $stderr.puts "unsorted"
      end
    end
  end
end
