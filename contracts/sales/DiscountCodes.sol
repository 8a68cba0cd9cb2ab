// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {ERC165} from "@openzeppelin/contracts/utils/introspection/ERC165.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {AccessErrors} from "../access/interfaces/AccessErrors.sol";
import {IAccessRegistry} from "../access/interfaces/IAccessRegistry.sol";
import {IDiscounts, ISeatDiscounts} from "../access/ISaleHelpers.sol";
import {BPS} from "../trust/TrustTypes.sol";
import {Discount, IDiscountCodes} from "./IDiscountCodes.sol";
import {SalesHelper} from "./SalesHelper.sol";

/// @title Every access's discount codes and trials
contract DiscountCodes is SalesHelper, EIP712("Latchkey discounts", "1"), ERC165, IDiscountCodes {
    /// @param currency Of the discount's sum, if it has one.
    struct Record {
        Discount discount;
        address currency;
    }

    struct Buyer {
        uint256 accessId;
        uint8 role;
        address account;
        uint16 quantity;
    }

    bytes32 private constant REDEEM = keccak256("Redeem(uint256 accessId,address account)");

    mapping(uint256 accessId => mapping(uint256 tenure => mapping(address key => Record))) private _records;
    mapping(uint256 accessId => mapping(address key => mapping(address account => bool))) private _used;

    constructor(address registry) SalesHelper(registry) {}

    /// @inheritdoc IDiscountCodes
    function setDiscount(uint256 accessId, address key, Discount calldata discount) external onlyHolder(accessId) {
        if (key == address(0)) revert InvalidDiscount("key");
        if (discount.share > BPS || (discount.share == 0 && discount.sum == 0)) revert InvalidDiscount("share");
        if (_isTrial(key) ? discount.role != uint160(key) : discount.sum != 0 && discount.role == 0)
            revert InvalidDiscount("role");
        Record storage record = _recordsOf(accessId)[key];
        record.discount = discount;
        if (discount.sum != 0) record.currency = _currencyOf(accessId, discount.role);
        emit DiscountSet(accessId, key, discount);
    }

    /// @inheritdoc IDiscounts
    function redeem(
        uint256 accessId,
        uint8 role,
        address account,
        uint256 price,
        bytes calldata code
    ) external returns (uint256 off) {
        return redeemSeats(accessId, role, account, price, 1, code);
    }

    /// @inheritdoc IDiscountCodes
    function getDiscount(uint256 accessId, address key) external view returns (Discount memory) {
        return _inForce(accessId, _recordsOf(accessId)[key]);
    }

    /// @inheritdoc IDiscountCodes
    function quote(
        uint256 accessId,
        uint8 role,
        address account,
        uint256 price,
        bytes calldata code
    ) external view returns (uint256 off) {
        return quoteSeats(accessId, role, account, price, 1, code);
    }

    /// @inheritdoc ISeatDiscounts
    function redeemSeats(
        uint256 accessId,
        uint8 role,
        address account,
        uint256 price,
        uint16 quantity,
        bytes calldata code
    ) public onlyRegistry returns (uint256 off) {
        Buyer memory buyer = Buyer(accessId, role, account, quantity);
        (bytes calldata first, bytes calldata second) = _split(code);
        off = _use(buyer, price, first);
        if (second.length != 0) off += _use(buyer, price - off, second);
    }

    /// @inheritdoc IDiscountCodes
    function quoteSeats(
        uint256 accessId,
        uint8 role,
        address account,
        uint256 price,
        uint16 quantity,
        bytes calldata code
    ) public view returns (uint256 off) {
        if (quantity == 0) revert AccessErrors.NoQuantity();
        Buyer memory buyer = Buyer(accessId, role, account, quantity);
        (bytes calldata first, bytes calldata second) = _split(code);
        (off, , ) = _worth(buyer, price, first);
        if (second.length == 0) return off;
        (uint256 more, , ) = _worth(buyer, price - off, second);
        return off + more;
    }

    function supportsInterface(bytes4 id) public view override returns (bool) {
        return id == type(ISeatDiscounts).interfaceId || super.supportsInterface(id);
    }

    function _use(Buyer memory buyer, uint256 price, bytes calldata code) private returns (uint256) {
        (uint256 off, uint32 seats, Record storage record) = _worth(buyer, price, code);
        address key = address(bytes20(code));
        record.discount.uses -= seats;
        _used[buyer.accessId][key][buyer.account] = true;
        emit DiscountUsed(buyer.accessId, key, buyer.account, off);
        return off;
    }

    function _worth(
        Buyer memory buyer,
        uint256 price,
        bytes calldata code
    ) private view returns (uint256 off, uint32 seats, Record storage record) {
        if (code.length < 20) revert UnknownCode();
        address key = address(bytes20(code));
        record = _recordsOf(buyer.accessId)[key];
        Discount memory discount = _inForce(buyer.accessId, record);
        bool known = (discount.share != 0 || discount.sum != 0) && (discount.role == 0 || discount.role == buyer.role);
        if (!known || !(_isTrial(key) || _signer(buyer.accessId, buyer.account, code[20:]) == key))
            revert UnknownCode();

        if (discount.expiresAt != 0 && block.timestamp >= discount.expiresAt) revert CodeExpired(discount.expiresAt);
        if (_used[buyer.accessId][key][buyer.account]) revert CodeAlreadyUsed(buyer.account);
        if (discount.uses == 0) revert CodeUsedUp();
        seats = uint32(Math.min(buyer.quantity, discount.uses));
        uint256 covered = (price * seats) / buyer.quantity;
        off = Math.min((covered * discount.share) / BPS + uint256(discount.sum) * seats, covered);
    }

    /// @dev Those that the access's holder has set since it came to them.
    function _recordsOf(uint256 accessId) private view returns (mapping(address key => Record) storage) {
        return _records[accessId][IAccessRegistry(REGISTRY).tenureOf(accessId)];
    }

    /// @return discount All 0 if its sum would be read in another currency.
    function _inForce(uint256 accessId, Record storage record) private view returns (Discount memory discount) {
        if (record.discount.sum == 0 || record.currency == _currencyOf(accessId, record.discount.role))
            return record.discount;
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
