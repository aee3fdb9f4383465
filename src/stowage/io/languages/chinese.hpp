#pragma once

#include <array>

#include "stowage/io/languages/language.hpp"

namespace stowage::io::chinese {

inline constexpr auto terms = std::to_array<TermSpellings>({
    {Term::weight, "重量|重|毛重|净重|淨重"},
    {Term::volume, "体积|體積|材积|材積"},
    {Term::value, "价值|價值|货值"},
    {Term::cost, "成本|利润|利潤"},
    {Term::price, "价格|價格|价|價|售价"},
    {Term::amount, "金额|金額|小计|小計|合计"},
    {Term::quantity, "数量|數量"},
    {Term::count, "数|數|件数|件數|个数"},
    {Term::stock, "库存|庫存"},
    {Term::name, "名称|名稱|品名|名"},
    {Term::item, "商品|产品|產品|货物|貨物|物品|物料|货品|描述"},
    {Term::code, "编号|編號|编码|編碼|货号|貨號|料号|代码"},
    {Term::measure, "单位|單位"},
    {Term::currency, "币种|幣別|货币"},
    {Term::pack_size, "装箱数|装箱量|裝箱數|箱规|装箱数量"},
    {Term::category, "类别|類別|分类|分類|供应商|供應商|订单|訂單|客户|客戶|品牌"},
    {Term::gross, "毛重"},
    {Term::net, "净重|淨重"},
    {Term::total, "总|總|合计|合計"},
    {Term::piece, "单|單|单位|單位|件|个|個|单件|單件|单个"},
    {Term::pack, "箱|单箱|單箱|外箱|包|托盘"},
    {Term::per, "每"},
    {Term::other, "日期|率|比例|最低|最小|安全|长|宽|高|長|寬|序号|序號|皮重|体积重"},
    {Term::limit, "容量|最大|载重|載重|上限|限重"},
    {Term::charge, "税|稅|税额|增值税|运费|運費|折扣"},
    {Term::including, "含|不含|未"},
    {Term::filler, "订购|采购|发货|出货|实际"},
    {Term::totals, "合计|合計|总计|總計|小计|小計|共计|汇总|合 计|总 计|小 计"},
    {Term::statistic, "平均"},
    {Term::warehouse, "仓库|倉庫|库房|集装箱|货柜|车辆"},
});

inline constexpr auto measures = std::to_array<MeasureSpellings>({
    {"kg", "公斤|千克"},
    {"t", "吨|噸|公吨"},
    {"g", "克|公克"},
    {"lb", "磅"},
    {"m³", "立方米|立方"},
    {"l", "升|公升"},
    {"m²", "平方米"},
    {"m", "米"},
    {"cm", "厘米|公分"},
    {"mm", "毫米"},
    {"days", "天"},
    {"$", "美元"},
    {"€", "欧元"},
    {"¥", "元|人民币"},
    {"pcs", "个|個|件|只|台"},
});

}  // namespace stowage::io::chinese
