// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file
pragma solidity ^0.8.28;

import {ERC3009} from "@openzeppelin/contracts/token/ERC20/extensions/draft-ERC3009.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";

import {Booking, ICalendar, IDiscounts} from "../../contracts/access/ISaleHelpers.sol";
import {Stay} from "../../contracts/access/SaleTypes.sol";

/// OpenZeppelin's ERC-3009, which anyone can mint.
contract AuthorizedToken is ERC20("Authorized", "AUTH"), EIP712("Authorized", "1"), ERC3009 {
    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }
}

/// A calendar and discounts that answer what they are told to, and can call back first.
contract ScriptedSeller is ICalendar, IDiscounts {
    uint40 private _start;
    uint40 private _end;
    uint256 private _amount;
    bytes private _callBack;
    /// Whether the last call back went through.
    bool public reentered;

    function script(uint40 start, uint40 end, uint256 amount, bytes calldata callBack) external {
        (_start, _end, _amount, _callBack) = (start, end, amount, callBack);
    }

    // solhint-disable-next-line no-empty-blocks
    function adopt(uint256, uint128, Stay calldata) external {}

    function book(Booking calldata, Stay calldata) external returns (uint40, uint40, uint256) {
        _call();
        return (_start, _end, _amount);
    }

    function redeem(uint256, uint8, address, uint256, bytes calldata) external returns (uint256) {
        _call();
        return _amount;
    }

    function _call() private {
        // solhint-disable-next-line avoid-low-level-calls
        if (_callBack.length != 0) (reentered, ) = msg.sender.call(_callBack);
    }
}
