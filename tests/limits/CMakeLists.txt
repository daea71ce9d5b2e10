# Sanitizers need far more address space than these tests allow.
if(NOT ROPELIGHT_SANITIZE)
  ropelight_python_tests(limits)
endif()
