# Builds the program and its manual.
PREFIX ?= /usr/local
CFLAGS := -O2 -Wall \
          -Iinclude
SOURCES := $(wildcard src/*.c)
OBJECTS := $(patsubst src/%.c,build/%.o,$(SOURCES))

ifeq ($(shell uname -s),Darwin)
  LDLIBS += -liconv
else
  LDLIBS += -lrt # for the clocks
endif

define announce
@printf '%-8s %s\n' $(1) $(notdir $@)
endef

.PHONY: all install clean
all: build/tally

build/tally: $(OBJECTS)
	$(call announce,LINK)
	$(CC) $(LDFLAGS) -o $@ $^ $(LDLIBS)

build/%.o: src/%.c | build
	$(CC) $(CFLAGS) -MMD -c $< -o $@

install: all
	install -D build/tally "$(DESTDIR)$(PREFIX)/bin/tally"
	for page in man/*.1; do \
	  gzip -c "$$page" > $(PREFIX)/share/man/man1/$${page##*/}.gz || exit 1; \
	done

clean:
	-rm -rf build

-include $(OBJECTS:.o=.d)
