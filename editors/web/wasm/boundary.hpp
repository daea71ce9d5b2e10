// How functions cross between WebAssembly and JavaScript.
#pragma once

#define ROPELIGHT_EXPORT(name) __attribute__((used, export_name(#name))) name
#define ROPELIGHT_IMPORT(name) __attribute__((import_module("host"), import_name(#name))) name
