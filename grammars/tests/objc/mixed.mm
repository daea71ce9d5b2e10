namespace store { template <class T> class Cache final {
^^^^^^^^^ keyword.declaration
                  ^^^^^^^^ keyword.declaration
                                           ^^^^^ type
public:
^^^^^^ keyword.modifier
  std::vector<NSString *> keys = {@"a"};
  ^^^ namespace
              ^^^^^^^^ type.library
                                  ^^^^ string
  auto text = R"(it's "raw")"; delete other;
              ^^^^^^^^^^^^^^^ string
                               ^^^^^^ keyword.operator.new
}; }
