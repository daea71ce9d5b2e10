export module geometry.core;
^^^^^^^^^^^^^ keyword
              ^^^^^^^^^^^^^ namespace
import <vector>;
^^^^^^ keyword
       ^^^^^^^^ string
module = import(1);
^^^^^^ variable
         ^^^^^^ function
namespace io { enum class mode; }
          ^^ namespace
                    ^^^^^ keyword
                          ^^^^ type
template <typename Item> concept small = requires { this->f(); };
^^^^^^^^ keyword
                   ^^^^ type
                                 ^^^^^ type
                                         ^^^^^^^^ keyword
                                                    ^^^^ variable.builtin
                                                          ^ method
[[nodiscard]] auto operator<=>(std::byte) noexcept;
^^^^^^^^^^^^^ decorator
                           ^^^ operator
                               ^^^ namespace
                                          ^^^^^^^^ keyword
row.template get<0>(); p->operator()(); row.operators;
    ^^^^^^^^ keyword
                          ^^^^^^^^ keyword
                                            ^^^^^^^^^ property
