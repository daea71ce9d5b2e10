template <typename T> vector<T> pick(const string& name, int at);
^^^^^^^^ keyword.declaration
                      ^^^^^^ variable.type
                            ^ operator.punctuation
                                           ^^^^^^ variable.type
                                                 ^ operator.pointer
                                                   ^^^^ variable.parameter
                                                             ^^ variable.parameter
auto* p = new Node; delete p; a and b;
          ^^^ keyword.operator.new
                    ^^^^^^ keyword.operator.new
                                ^^^ keyword.operator.logical
try { Base::run(static_cast<int>(x)); } catch (...) { throw; }
^^^ keyword.control
      ^^^^ type.scope
                ^^^^^^^^^^^ keyword.operator.cast
                                                      ^^^^^ keyword.control
#define WRAP(x) class Box : x.template get<std::size_t>() @ y
                ^^^^^ keyword.declaration
                      ^^^ type
                              ^^^^^^^^ keyword
                                           ^^^ namespace
                                                          ^ !error
#if false
The 5" kind
     ^^^^^^ string
#endif
int after = 7;
            ^ number
