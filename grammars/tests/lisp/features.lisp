#+asdf3.1 a
^^^^^^^^^ keyword.directive
