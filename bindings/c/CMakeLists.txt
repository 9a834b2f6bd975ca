cmake_minimum_required(VERSION 3.18)

get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)
file(STRINGS "${root}/pom.xml" version REGEX "^  <version>" LIMIT_COUNT 1)
string(REGEX REPLACE " *</?version>" "" version "${version}")
string(REGEX MATCH "^[0-9.]+" release "${version}")
project(Fierz VERSION "${release}" LANGUAGES C)

include(CheckLanguage)
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
check_language(Fortran)
string(COMPARE NOTEQUAL "${CMAKE_Fortran_COMPILER}" NOTFOUND has_fortran)
option(FIERZ_FORTRAN "Build the Fortran module" ${has_fortran})
option(FIERZ_RUN_MAVEN "Build the jars; if off, take those of the last mvn package" ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

# Only jni.h is needed now. The JVM is found when a program runs.
find_program(JAVAC javac HINTS ENV JAVA_HOME PATH_SUFFIXES bin REQUIRED)
get_filename_component(javac "${JAVAC}" REALPATH)
find_path(JNI_INCLUDE jni.h HINTS ENV JAVA_HOME "${javac}/../.." PATH_SUFFIXES include REQUIRED)
find_path(JNI_PLATFORM_INCLUDE jni_md.h HINTS "${JNI_INCLUDE}" PATH_SUFFIXES linux darwin REQUIRED)
find_package(Threads REQUIRED)

set(jars "${root}/bindings/java/target/lib")
if(FIERZ_RUN_MAVEN)
  find_program(MAVEN mvn REQUIRED)
  add_custom_target(jars ALL
    COMMAND "${CMAKE_COMMAND}" -E rm -rf "${jars}"
    COMMAND "${MAVEN}" --batch-mode --quiet -Dlauncher -Dmaven.test.skip -pl bindings/java -am package
    WORKING_DIRECTORY "${root}" VERBATIM)
endif()

# Everything is found relative to the library, so an installed copy can be moved.
set(data "${CMAKE_INSTALL_DATADIR}/fierz")
file(RELATIVE_PATH data_from_lib "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_DATADIR}/fierz")
file(RELATIVE_PATH include_from_lib "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
file(RELATIVE_PATH lib_from_bin "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")

add_library(fierz SHARED src/blha.c src/call.c src/element.c src/error.c src/locate.c src/start.c)
set_target_properties(fierz PROPERTIES
  C_STANDARD 11 C_VISIBILITY_PRESET hidden VERSION ${release} SOVERSION ${PROJECT_VERSION_MAJOR})
target_compile_definitions(fierz PRIVATE
  _GNU_SOURCE FIERZ_VERSION="${version}" FIERZ_DATA_FROM_LIBRARY="${data_from_lib}")
target_include_directories(fierz PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_include_directories(fierz SYSTEM PRIVATE "${JNI_INCLUDE}" "${JNI_PLATFORM_INCLUDE}")
target_link_libraries(fierz PRIVATE Threads::Threads ${CMAKE_DL_LIBS} m)
if(APPLE)
  set(origin @loader_path)
else()
  set(origin $ORIGIN)
  # The JVM cannot be unloaded, and it and the host's threads call back into this library.
  target_link_options(fierz PRIVATE LINKER:-z,nodelete)
endif()

add_executable(fierz-olp src/sign.c)
target_link_libraries(fierz-olp PRIVATE fierz)
set_target_properties(fierz-olp PROPERTIES INSTALL_RPATH "${origin}/${lib_from_bin}")

function(install_pkg_config name libraries)
  configure_file(cmake/fierz.pc.in ${name}.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/${name}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endfunction()

install(TARGETS fierz EXPORT Fierz)
install(TARGETS fierz-olp)
install(FILES include/fierz.h fortran/fierz.f90 TYPE INCLUDE)
install(DIRECTORY "${jars}" DESTINATION "${data}")
install(FILES ../jvm.options "${root}/LICENSE" "${root}/NOTICE" DESTINATION "${data}")
install_pkg_config(fierz -lfierz)

# A library of its own, so that C programs need no Fortran runtime.
if(FIERZ_FORTRAN)
  enable_language(Fortran)
  add_library(fierz_fortran STATIC fortran/fierz.f90)
  set_target_properties(fierz_fortran PROPERTIES EXPORT_NAME fortran POSITION_INDEPENDENT_CODE ON)
  target_link_libraries(fierz_fortran PUBLIC fierz)
  install(TARGETS fierz_fortran EXPORT Fierz)
  install(FILES "${PROJECT_BINARY_DIR}/fierz.mod" TYPE INCLUDE)
  install_pkg_config(fierz-fortran "-lfierz_fortran -lfierz")
endif()

set(package "${CMAKE_INSTALL_LIBDIR}/cmake/Fierz")
install(EXPORT Fierz NAMESPACE Fierz:: FILE FierzConfig.cmake DESTINATION "${package}")
write_basic_package_version_file(FierzConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/FierzConfigVersion.cmake" DESTINATION "${package}")
