// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";

/// @dev `code` counts only while `short` is empty.
struct Text {
    string short;
    address code;
}

/// @title Stores a long text as contract code, which costs less than a third as much for each byte
library Texts {
    /// @dev Up to here, storage is cheaper than a new contract.
    uint256 private constant SHORT_BYTES = 96;

    function write(Text storage text, string calldata value) internal {
        uint256 length = bytes(value).length;
        text.short = length > SHORT_BYTES ? value[:0] : value;
        if (length == 0) delete text.code;
        else if (length > SHORT_BYTES) text.code = Clones.cloneWithImmutableArgs(address(0), bytes(value));
    }

    function read(Text storage text) internal view returns (string memory) {
        if (bytes(text.short).length != 0 || text.code == address(0)) return text.short;
        return string(Clones.fetchCloneArgs(text.code));
    }
}
