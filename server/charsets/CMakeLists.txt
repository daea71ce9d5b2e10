if(ROPELIGHT_HOST_BUILD)
  set(tables ${ROPELIGHT_HOST_BUILD}/server/charsets/charset_tables.cpp)
else()
  set(tables charset_tables.cpp)
  find_package(Iconv REQUIRED)
  find_program(ICONV_PROGRAM iconv REQUIRED)
  add_executable(ropelight-charset-tables tools/charset_tables.cpp)
  target_include_directories(ropelight-charset-tables PRIVATE ..)
  target_link_libraries(ropelight-charset-tables PRIVATE Iconv::Iconv)
  add_custom_command(OUTPUT ${tables} COMMAND ${ICONV_PROGRAM} -l > names.txt
                     COMMAND ropelight-charset-tables names.txt ${tables}
                     DEPENDS ropelight-charset-tables COMMENT "Writing the tables of encodings" VERBATIM)
endif()
set_source_files_properties(${tables} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings
                            SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(ropelight-charsets STATIC ${sources} ${tables})
target_include_directories(ropelight-charsets PUBLIC ..)
target_link_libraries(ropelight-charsets PUBLIC ropelight-internals)
