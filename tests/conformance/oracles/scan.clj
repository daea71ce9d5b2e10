;; Clojure's view of each file named on standard input, in the form that language.py describes.
;;
;; The reader gives no places inside a collection, so this steps over brackets and prefixes itself, and has
;; the reader take each atom and each discarded form.
(require '[clojure.string :as string])
(import '[clojure.lang LineNumberingPushbackReader] '[java.io StringReader])

(defn read-at
  "The form at `start`, and where it ends."
  [^String text start]
  (let [source (doto (StringReader. text) (.skip start))
        reader (LineNumberingPushbackReader. source 64)]
    (.captureString reader)
    (let [form (read {:read-cond :preserve} reader)]
      [form (+ start (count (.getString reader)))])))

(def stepped #"[\s,]+|(;.*)|(#_)|[()\[\]{}'`@^]|~@?|::?|#(?:\?@?|[({'^=]|(?=[A-Za-z:]))")

(defn token-at
  "The end of the token at `start`, and its kind if it has one."
  [^String text ^java.util.regex.Matcher matcher start]
  (if (.lookingAt (.region matcher start (count text)))
    (cond
      (.group matcher 1) [(.end matcher) "comment"]
      (.group matcher 2) [(second (read-at text (.end matcher))) "comment"]
      (string/starts-with? (.group matcher) ":") [(second (read-at text (dec (.end matcher))))]
      :else [(.end matcher)])
    (let [[form end] (read-at text start)]
      [end (cond
             (or (string? form) (char? form)) "string"
             (number? form) "number"
             (instance? java.util.regex.Pattern form) "regexp")])))

(defn reading [^String text]
  (let [matcher (re-matcher stepped text)]
    (loop [start 0, tokens 0, spans []]
      (if (< start (count text))
        (let [[end kind] (token-at text matcher start)]
          (recur (long end)
                 (if (Character/isWhitespace (.charAt text start)) tokens (inc tokens))
                 (cond-> spans kind (conj (format "[%d,%d,\"%s\"]" start end kind)))))
        (format "{\"tokens\":%d,\"spans\":[%s]}" tokens (string/join "," spans))))))

(binding [*read-eval* false, *default-data-reader-fn* tagged-literal]
  (doseq [path (line-seq (java.io.BufferedReader. *in*))
          :let [text (slurp path :encoding "UTF-8")]]
    ;; The reader turns other line ends into line feeds, which would shift every offset.
    (println (or (when-not (string/includes? text "\r") (try (reading text) (catch RuntimeException _ nil)))
                 "null"))))
