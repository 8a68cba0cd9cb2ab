// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Permit.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";

import {Currency} from "../../contracts/common/Currency.sol";

/// Takes money and NFTs in each of the ways that the write path prepares for.
contract Till {
    bool public closed;

    event Paid(address indexed payer, uint256 amount);

    error TillClosed();

    function close() external {
        closed = true;
    }

    function payWithPermit(address token, uint256 amount, uint256 deadline, uint8 v, bytes32 r, bytes32 s) external {
        IERC20Permit(token).permit(msg.sender, address(this), amount, deadline, v, r, s);
        pay(token, amount);
    }

    function take(IERC721 collection, uint256[] calldata ids) external {
        for (uint256 i; i < ids.length; ++i) collection.transferFrom(msg.sender, address(this), ids[i]);
    }

    function pay(address currency, uint256 amount) public payable {
        if (closed) revert TillClosed();
        Currency.pull(currency, amount);
        emit Paid(msg.sender, amount);
    }
}
