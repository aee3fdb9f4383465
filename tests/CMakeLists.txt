stowage_header_library(stowage_doctest doctest doctest.h)

if(EMSCRIPTEN)
  # Under Node the suites read the source tree. Optimising their link would take minutes.
  add_link_options(-O1 -sNODERAWFS -sSINGLE_FILE -sEXIT_RUNTIME)
endif()
# Assertions are slow to optimise, and the time of a test is spent in the code under test.
add_compile_options($<$<CONFIG:Release>:-O1>)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(stowage_test_support STATIC ${support_sources})
stowage_compile_options(stowage_test_support)
target_include_directories(stowage_test_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(stowage_test_support PUBLIC stowage_doctest stowage_model)
target_compile_definitions(stowage_test_support PRIVATE STOWAGE_SHARED_DIR="${STOWAGE_SHARED_DIR}"
                                                        STOWAGE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# Builds tests/<layer> as <layer>_tests. Further arguments are libraries that the tests also need.
# Each file of test cases is one test for CTest, which reports it as skipped if a case in it said
# "skipped: " and none failed.
function(stowage_suite layer)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${layer}/*.cpp")
  if(EMSCRIPTEN)
    list(FILTER sources EXCLUDE REGEX "/lp_file_test\\.cpp$") # It starts another program.
  endif()
  foreach(source IN LISTS sources)
    file(STRINGS "${source}" cases REGEX "^TEST_CASE" LIMIT_COUNT 1)
    file(RELATIVE_PATH name "${CMAKE_CURRENT_SOURCE_DIR}" "${source}")
    if(cases OR name MATCHES "_test\\.cpp$")
      add_test(NAME ${name} COMMAND ${layer}_tests "--source-file=*${name}")
      set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "skipped: .*Status: SUCCESS"
                                              FAIL_REGULAR_EXPRESSION "test cases: +0 ")
    endif()
  endforeach()
  stowage_unite(sources "${CMAKE_CURRENT_SOURCE_DIR}/${layer}" ${layer})
  add_executable(${layer}_tests ${sources})
  stowage_compile_options(${layer}_tests)
  target_link_libraries(${layer}_tests PRIVATE stowage_${layer} stowage_test_support ${ARGN})
endfunction()

stowage_suite(model)
stowage_suite(settings)
stowage_suite(local)
stowage_suite(genetic)
stowage_suite(exact)
stowage_suite(solver stowage_io)
stowage_suite(io stowage_pugixml)
stowage_suite(app)
if(EMSCRIPTEN)
  stowage_suite(ui)
endif()
add_subdirectory(fuzz)
