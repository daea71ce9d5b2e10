{-# LANGUAGE LambdaCase, QuasiQuotes #-}
-- | Recipes, and how to scale them.
-- Amounts are in grams.
module Bakery.Recipe (Recipe (..), scale) where

import qualified Data.Map.Strict as Map
import Data.List (foldl')

data Recipe = Recipe
  { title   :: String -- ^ As printed on the label.
  , amounts :: Map.Map String Double
  } deriving (Eq, Show)

class Weighable a where
  weight :: a -> Double

instance Weighable Recipe where
  weight = foldl' (+) 0 . Map.elems . amounts

{- Scaling keeps {- all -} proportions. -}
scale :: Double -> Recipe -> Maybe Recipe
scale factor recipe
  | factor <= 0 = Nothing
  | otherwise   = Just recipe { amounts = (* factor) <$> amounts recipe }

grade :: Int -> Char
grade = \case
  0 -> '\NUL'
  n | n `mod` 0x10 == 1 -> 'a'
  _ -> '\''

main :: IO ()
main = do
  let sizes = [2.5e2 * n | n <- [1 .. 4]]
      query = [sql|select "name" from loaves|]
  mapM_ (\size -> putStrLn ("Loaf:\t" ++ show size)) sizes -- one a line

