(ns pantry.recipes
  "Scales recipes, and works out what to buy."
  (:require [clojure.string :as str]))

(def ^:private grams-per {:kg 1000, :g 1, :oz 28.35, :pinch 1/3})

(defrecord Ingredient [name grams])

(defprotocol Scalable
  (scale [this factor]))

(extend-type Ingredient
  Scalable
  (scale [this factor]
    (update this :grams * factor)))

(defn parse-line
  "Reads a line such as 250 g flour, or gives nil."
  [line]
  (when-let [[_ amount unit food] (re-matches #"(\d+)\s*(kg|g|oz|pinch) (.+)" line)]
    (->Ingredient (str/trim food)
                  (* (Long/parseLong amount) (grams-per (keyword unit))))))

(defonce stock (atom {"flour" 500, "salt" 2e2}))

;; What is in stock need not be bought.
(defn shopping-list [text servings & {:keys [base] :or {base 4}}]
  (->> (str/split-lines text)
       (remove #(= \# (first %)))
       (keep parse-line)
       (map #(scale % (/ servings base)))
       #_(filter (fn [item] (pos? (:grams item))))
       (reduce (fn [needed {:keys [name grams]}]
                 (let [missing (- grams (get @stock name 0))]
                   (cond-> needed (pos? missing) (assoc name missing))))
               (sorted-map))))

(defmacro or-report [& body]
  `(try ~@body
        (catch Exception e#
          (println "Could not read the recipe:\n" (.getMessage e#))
          ::failed)))
