// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {IDiscounts} from "../access/ISaleHelpers.sol";
import {BPS} from "../trust/TrustTypes.sol";
import {Discount, IDiscountCodes} from "./IDiscountCodes.sol";
import {SalesHelper} from "./SalesHelper.sol";

/// @title Every access's discount codes and trials
contract DiscountCodes is SalesHelper, EIP712("Latchkey discounts", "1"), IDiscountCodes {
    bytes32 private constant REDEEM = keccak256("Redeem(uint256 accessId,address account)");

    mapping(uint256 accessId => mapping(address key => Discount)) private _discounts;
    mapping(uint256 accessId => mapping(address key => mapping(address account => bool))) private _used;

    constructor(address registry) SalesHelper(registry) {}

    /// @inheritdoc IDiscountCodes
    function setDiscount(uint256 accessId, address key, Discount calldata discount) external onlyHolder(accessId) {
        if (key == address(0)) revert InvalidDiscount("key");
        if (discount.share > BPS || (discount.share == 0 && discount.sum == 0)) revert InvalidDiscount("share");
        if (_isTrial(key) ? discount.role != uint160(key) : discount.sum != 0 && discount.role == 0)
            revert InvalidDiscount("role");
        _discounts[accessId][key] = discount;
        emit DiscountSet(accessId, key, discount);
    }

    /// @inheritdoc IDiscounts
    function redeem(
        uint256 accessId,
        uint8 role,
        address account,
        uint256 price,
        bytes calldata code
    ) external onlyRegistry returns (uint256 off) {
        (bytes calldata first, bytes calldata second) = _split(code);
        off = _use(accessId, role, account, price, first);
        if (second.length != 0) off += _use(accessId, role, account, price - off, second);
    }

    /// @inheritdoc IDiscountCodes
    function getDiscount(uint256 accessId, address key) external view returns (Discount memory) {
        return _discounts[accessId][key];
    }

    /// @inheritdoc IDiscountCodes
    function quote(
        uint256 accessId,
        uint8 role,
        address account,
        uint256 price,
        bytes calldata code
    ) external view returns (uint256 off) {
        (bytes calldata first, bytes calldata second) = _split(code);
        off = _worth(accessId, role, account, price, first);
        if (second.length != 0) off += _worth(accessId, role, account, price - off, second);
    }

    function _use(
        uint256 accessId,
        uint8 role,
        address account,
        uint256 price,
        bytes calldata code
    ) private returns (uint256 off) {
        off = _worth(accessId, role, account, price, code);
        address key = address(bytes20(code));
        --_discounts[accessId][key].uses;
        _used[accessId][key][account] = true;
        emit DiscountUsed(accessId, key, account, off);
    }

    function _worth(
        uint256 accessId,
        uint8 role,
        address account,
        uint256 price,
        bytes calldata code
    ) private view returns (uint256) {
        if (code.length < 20) revert UnknownCode();
        address key = address(bytes20(code));
        Discount memory discount = _discounts[accessId][key];
        bool known = (discount.share != 0 || discount.sum != 0) && (discount.role == 0 || discount.role == role);
        if (!known || !(_isTrial(key) || _signer(accessId, account, code[20:]) == key)) revert UnknownCode();

        if (discount.expiresAt != 0 && block.timestamp >= discount.expiresAt) revert CodeExpired(discount.expiresAt);
        if (_used[accessId][key][account]) revert CodeAlreadyUsed(account);
        if (discount.uses == 0) revert CodeUsedUp();
        return Math.min((price * discount.share) / BPS + discount.sum, price);
    }

    /// @return signer The zero address, which is no code, for a malformed signature.
    function _signer(
        uint256 accessId,
        address account,
        bytes calldata signature
    ) private view returns (address signer) {
        bytes32 digest = _hashTypedDataV4(keccak256(abi.encode(REDEEM, accessId, account)));
        (signer, , ) = ECDSA.tryRecoverCalldata(digest, signature);
    }

    /// @dev A trial may be followed by one code.
    function _split(bytes calldata code) private pure returns (bytes calldata first, bytes calldata second) {
        bool both = code.length > 20 && _isTrial(address(bytes20(code)));
        if (both && _isTrial(address(bytes20(code[20:])))) revert UnknownCode();
        return both ? (code[:20], code[20:]) : (code, code[:0]);
    }

    function _isTrial(address key) private pure returns (bool) {
        return uint160(key) <= type(uint8).max;
    }
}
