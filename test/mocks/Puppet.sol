// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC721Holder} from "@openzeppelin/contracts/token/ERC721/utils/ERC721Holder.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";

/// A contract account that makes any call it is told to, and can refuse ETH or call back when it is paid.
contract Puppet is ERC721Holder {
    bool public refusesEth;
    /// Whether the last call back went through.
    bool public reentered;
    address private _hookTarget;
    bytes private _hookData;

    error NoEthWanted();

    // solhint-disable-next-line no-complex-fallback
    receive() external payable {
        if (refusesEth) revert NoEthWanted();
        address target = _hookTarget;
        if (target == address(0)) return;
        delete _hookTarget;
        // solhint-disable-next-line avoid-low-level-calls
        (reentered, ) = target.call(_hookData);
    }

    function setRefusesEth(bool value) external {
        refusesEth = value;
    }

    /// The next payment of ETH makes this call.
    function setHook(address target, bytes calldata data) external {
        (_hookTarget, _hookData) = (target, data);
    }

    function run(address target, bytes calldata data) external payable returns (bytes memory) {
        return Address.functionCallWithValue(target, data, msg.value);
    }
}
