/* libmodbus's server for unit 1, or its client. Peer.java gives the arguments and commands. */
#include <byteswap.h>
#include <errno.h>
#include <modbus/modbus.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#define SIZE 10000

static modbus_mapping_t *map;

static void need(int works) {
  if (!works) {
    fprintf(stderr, "%s\n", modbus_strerror(errno));
    exit(1);
  }
}

static char *next(void) { return strtok(NULL, " \n"); }

/* libmodbus's macros give the order ABCD, from which the other three follow. */
static void encode(const char *type, const char *order, const char *text) {
  int16_t words[4];
  if (!strcmp(type, "text")) {
    for (size_t i = 0; i < strlen(text); i += 2) {
      printf("%04X ", MODBUS_GET_INT16_FROM_INT8(text, i));
    }
    return;
  }
  int count = atoi(type + strlen(type) - 2) / 16;
  union { float single; double twice; int32_t narrow; int64_t wide; } value;
  if (type[0] != 'f') {
    value.wide = (int64_t)strtoull(text, NULL, 10);
  } else if (count == 4) {
    value.twice = strtod(text, NULL);
  } else {
    value.single = strtof(text, NULL);
    value.wide = value.narrow;
  }
  MODBUS_SET_INT64_TO_INT16(words, 0, value.wide);
  int reversed = order[0] == 'C' || order[0] == 'D';
  int swapped = order[0] == 'B' || order[0] == 'D';
  for (int i = 0; i < count; i++) {
    uint16_t word = (uint16_t)words[reversed ? 3 - i : 4 - count + i];
    printf("%04X ", swapped ? bswap_16(word) : word);
  }
}

static void obey(char *line) {
  char *command = strtok(line, " "), *first = next(), *second = next();
  uint8_t *bits = first[0] == 'c' ? map->tab_bits : first[0] == 'd' ? map->tab_input_bits : NULL;
  uint16_t *words = first[0] == 'h' ? map->tab_registers : map->tab_input_registers;
  int at = atoi(second);
  if (!strcmp(command, "encode")) {
    encode(first, second, next());
  } else if (!strcmp(command, "load")) {
    for (char *word; (word = next()); at++) {
      long value = strtol(word, NULL, 16);
      if (bits) bits[at] = value; else words[at] = value;
    }
  } else {
    for (int end = at + atoi(next()); at < end; at++) {
      printf("%04X ", bits ? bits[at] : words[at]);
    }
  }
  puts("");
}

static void serve(modbus_t *modbus, int tcp) {
  int listener = tcp ? modbus_tcp_listen(modbus, 4) : -1, highest;
  need(tcp ? listener >= 0 : modbus_connect(modbus) == 0);
  fd_set all;
  FD_ZERO(&all);
  FD_SET(STDIN_FILENO, &all);
  highest = tcp ? listener : modbus_get_socket(modbus);
  FD_SET(highest, &all);
  puts("ready");
  for (;;) {
    fd_set ready = all;
    need(select(highest + 1, &ready, NULL, NULL, NULL) > 0);
    for (int fd = 0; fd <= highest; fd++) {
      char line[1024];
      uint8_t request[MODBUS_MAX_ADU_LENGTH];
      if (!FD_ISSET(fd, &ready)) continue;
      if (fd == STDIN_FILENO) {
        if (!fgets(line, sizeof line, stdin)) return;
        obey(line);
      } else if (fd == listener) {
        int client = accept(listener, NULL, NULL);
        need(client >= 0);
        FD_SET(client, &all);
        highest = client > highest ? client : highest;
      } else {
        modbus_set_socket(modbus, fd);
        int length = modbus_receive(modbus, request);
        if (length > 0) {
          modbus_reply(modbus, request, length, map);
        } else if (length < 0 && (tcp || errno == ECONNRESET || errno == EIO)) {
          close(fd);
          FD_CLR(fd, &all);
        }
      }
    }
  }
}

static long micros(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

/* For each line "REGISTERS ROUNDS PERIOD", polls, and prints the rounds' time. Times are in µs. */
static void poll_rounds(modbus_t *modbus) {
  static uint16_t words[SIZE];
  int registers, rounds;
  long period;
  need(modbus_connect(modbus) == 0);
  puts("ready");
  while (scanf("%d %d %ld", &registers, &rounds, &period) == 3) {
    long total = 0;
    for (int round = 0; round < rounds; round++) {
      long began = micros();
      for (int at = 0; at < registers; at += MODBUS_MAX_READ_REGISTERS) {
        int left = registers - at;
        int count = left < MODBUS_MAX_READ_REGISTERS ? left : MODBUS_MAX_READ_REGISTERS;
        need(modbus_read_registers(modbus, at, count, words + at) == count);
      }
      long took = micros() - began;
      total += took;
      if (took < period) usleep(period - took);
    }
    printf("%ld\n", total);
  }
}

int main(int argc, char **argv) {
  need(argc == 3);
  setvbuf(stdout, NULL, _IOLBF, 0);
  int rtu = !strcmp(argv[1], "rtu");
  /* A pseudo-terminal has no parity. */
  modbus_t *modbus = rtu ? modbus_new_rtu(argv[2], 19200, 'N', 8, 1) : modbus_new_tcp("127.0.0.1", atoi(argv[2]));
  need(modbus && modbus_set_slave(modbus, 1) == 0 && modbus_set_response_timeout(modbus, 10, 0) == 0);
  if (!strcmp(argv[1], "client")) {
    poll_rounds(modbus);
  } else {
    /* The server waits that long before it refuses some requests. */
    modbus_set_response_timeout(modbus, 0, 1000);
    map = modbus_mapping_new(SIZE, SIZE, SIZE, SIZE);
    serve(modbus, !rtu);
  }
  return 0;
}
