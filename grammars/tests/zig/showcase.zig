//! A queue of fixed size that drops its oldest item when it is full.
const std = @import("std");

pub const Error = error{Empty};

/// `capacity` must be a power of two.
pub fn Ring(comptime T: type, comptime capacity: usize) type {
    return struct {
        const Self = @This();
        const mask = capacity - 1;

        items: [capacity]T = undefined,
        head: usize = 0,
        tail: usize = 0,

        pub fn push(self: *Self, item: T) void {
            if (self.tail -% self.head == capacity) self.head +%= 1;
            self.items[self.tail & mask] = item;
            self.tail +%= 1;
        }

        pub fn pop(self: *Self) Error!T {
            if (self.head == self.tail) return error.Empty;
            defer self.head +%= 1;
            return self.items[self.head & mask];
        }
    };
}

const usage =
    \\usage: ring [TEXT]
    \\Keeps the last "eight" bytes.
;

pub fn main() !void {
    var ring: Ring(u8, 0x08) = .{};
    for (usage, 0..) |byte, index| {
        // Line ends would spoil the output.
        if (byte != '\n' and index < 1_000) ring.push(byte);
    }
    while (ring.pop()) |byte| {
        std.debug.print("{c}\t{d:>3}\n", .{ byte, byte });
    } else |_| {}
}

test "an empty ring gives an error" {
    var ring: Ring(f32, 2) = .{};
    try std.testing.expectError(Error.Empty, ring.pop());
}
