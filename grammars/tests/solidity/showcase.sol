// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Token} from "./Token.sol";

/// @title Holds a deposit until a date has passed
contract Deposit {
    enum Stage { Open, Released }

    struct Claim {
        uint128 amount;
        uint64 until;
        Stage stage;
    }

    uint256 public constant LEAST = 0.01 ether;
    address private immutable keeper;
    mapping(address owner => Claim) public claims;

    event Released(address indexed owner, uint256 amount);
    error TooEarly(uint256 wait);

    constructor() {
        keeper = msg.sender;
    }

    receive() external payable {
        require(msg.value >= LEAST, "too little\n");
        claims[msg.sender] = Claim(uint128(msg.value), uint64(block.timestamp + 30 days), Stage.Open);
    }

    /**
     * @notice Pays the deposit back.
     * @param owner Whose deposit it is.
     */
    function release(address payable owner) external returns (bool sent) {
        Claim storage claim = claims[owner];
        if (block.timestamp < claim.until) revert TooEarly(claim.until - block.timestamp);
        uint256 amount = claim.amount;
        delete claims[owner];
        assembly ("memory-safe") {
            // No data goes with it.
            sent := call(gas(), owner, amount, 0x00, 0, 0, 0)
        }
        emit Released(owner, amount);
    }
}
