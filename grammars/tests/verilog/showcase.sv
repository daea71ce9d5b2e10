`timescale 1ns / 1ps
`define IDLE_LEVEL 1'b1

// Sends one byte at a time: a start bit, eight data bits and a stop bit.
module serial_out #(
    parameter int DIVISOR = 434
) (
    input  logic       clk,
    input  logic       rst_n,
    input  logic [7:0] data,
    input  logic       valid,
    output logic       ready,
    output logic       line
);
  typedef enum logic {WAITING, SENDING} state_t;

  state_t state;
  logic [9:0] frame;
  logic [3:0] left;
  logic [$clog2(DIVISOR)-1:0] ticks;

  assign ready = state == WAITING;
  assign line  = ready ? `IDLE_LEVEL : frame[0];

  always_ff @(posedge clk or negedge rst_n) begin
    if (!rst_n) begin
      state <= WAITING;
      frame <= 10'h3_FF;
    end else if (ready && valid) begin
      {state, frame, left, ticks} <= {SENDING, 1'b1, data, 1'b0, 4'd9, '0};
    end else if (ticks == DIVISOR - 1) begin
      /* The lowest bit goes first. */
      frame <= frame >> 1;
      left  <= left - 1;
      ticks <= '0;
      if (left == 0) state <= WAITING;
    end else begin
      ticks <= ticks + 1;
    end
  end

  assert property (@(posedge clk) valid && ready |=> !line)
  else $error("no start bit at %0t\n", $time);
endmodule
