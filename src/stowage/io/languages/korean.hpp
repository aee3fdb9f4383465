#pragma once

#include <array>

#include "stowage/io/languages/language.hpp"

namespace stowage::io::korean {

inline constexpr auto terms = std::to_array<TermSpellings>({
    {Term::weight, "중량|무게|질량"},
    {Term::volume, "부피|체적|용적"},
    {Term::value, "가치"},
    {Term::cost, "원가|비용|이익"},
    {Term::price, "가격|단가|판매가"},
    {Term::amount, "금액|공급가액|가액"},
    {Term::quantity, "수량"},
    {Term::count, "개수|갯수|수"},
    {Term::stock, "재고"},
    {Term::name, "품명|이름|명칭|명"},
    {Term::item, "품목|상품|제품|물품|화물|자재"},
    {Term::code, "코드|품번"},
    {Term::number, "번호"},
    {Term::measure, "단위"},
    {Term::currency, "통화"},
    {Term::pack_size, "입수|입수량"},
    {Term::category, "분류|구분|카테고리|공급업체|거래처|주문|고객"},
    {Term::net, "순"},
    {Term::total, "총|합계"},
    {Term::piece, "단위|개|단가"},
    {Term::pack, "박스|상자|카톤|팔레트"},
    {Term::per_after, "당"},
    {Term::other, "날짜|일자|비율|최소|가로|세로|높이|길이"},
    {Term::limit, "용량|최대|적재량"},
    {Term::charge, "부가세|세액|세금|배송비|운임|할인"},
    {Term::including, "포함|별도"},
    {Term::filler, "발주|출고|입고"},
    {Term::totals, "합계|소계|총계|총합계|계|합 계|소 계"},
    {Term::statistic, "평균"},
    {Term::warehouse, "창고|컨테이너|트럭|차량"},
});

inline constexpr auto measures = std::to_array<MeasureSpellings>({
    {"kg", "킬로그램|킬로"},
    {"t", "톤"},
    {"g", "그램"},
    {"l", "리터"},
    {"days", "일"},
    {"₩", "원"},
    {"pcs", "개"},
});

}  // namespace stowage::io::korean
